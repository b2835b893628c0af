package org.peptigraph.core.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** How a graph is stored. Every version that was ever written must stay readable. */
public final class GraphFormat {
  private static final int MAGIC = 0x50475248; // "PGRH"
  private static final int VERSION = 1;

  private GraphFormat() {}

  /** Writes the current version, and leaves the stream open. */
  public static void write(ProteinGraph graph, OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream, 1 << 16));
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    out.writeDouble(graph.preparation().minProbability());
    out.writeBoolean(graph.preparation().pruned());
    out.writeBoolean(graph.preparation().chargesApart());
    out.writeInt(graph.proteins().size());
    for (Protein protein : graph.proteins()) {
      writeText(out, protein.accession());
      out.writeBoolean(protein.decoy());
      writeText(out, protein.gene() == null ? "" : protein.gene());
    }
    out.writeInt(graph.peptides().size());
    for (int j = 0; j < graph.peptides().size(); j++) {
      Peptide peptide = graph.peptides().get(j);
      writeText(out, peptide.name());
      out.writeDouble(peptide.probability());
      out.writeInt(peptide.matches());
      out.writeInt(graph.proteinCountOf(j));
      for (int protein : graph.proteinsOf(j)) {
        out.writeInt(protein);
      }
    }
    out.flush();
  }

  /** Reads any version up to the current one. It may read past the graph's end. */
  public static ProteinGraph read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream, 1 << 16));
    try {
      if (in.readInt() != MAGIC) {
        throw new IOException("This is not a stored Peptigraph graph.");
      }
      int version = in.readInt();
      if (version != VERSION) {
        throw new IOException(
            "The graph was stored in format version "
                + version
                + ", and this Peptigraph reads up to version "
                + VERSION
                + ". Update Peptigraph.");
      }
      return readVersion1(in);
    } catch (EOFException | IllegalArgumentException e) {
      throw new IOException("The stored graph is damaged or cut short. Build it again.", e);
    }
  }

  private static ProteinGraph readVersion1(DataInputStream in) throws IOException {
    Preparation preparation = new Preparation(in.readDouble(), in.readBoolean(), in.readBoolean());
    List<Protein> proteins = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      String accession = readText(in);
      boolean decoy = in.readBoolean();
      String gene = readText(in);
      proteins.add(new Protein(accession, decoy, gene.isEmpty() ? null : gene));
    }
    List<Peptide> peptides = new ArrayList<>();
    List<int[]> edges = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      peptides.add(new Peptide(readText(in), in.readDouble(), in.readInt()));
      int count = in.readInt();
      if (count < 0 || count > proteins.size()) {
        throw new IllegalArgumentException("A peptide has " + count + " proteins");
      }
      int[] parents = new int[count];
      for (int i = 0; i < count; i++) {
        parents[i] = in.readInt();
      }
      edges.add(parents);
    }
    return new ProteinGraph(proteins, peptides, edges.toArray(int[][]::new), preparation);
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    int length = in.readInt();
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return new String(bytes, UTF_8);
  }
}
