<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T03:04:13.456Z</last-modified>
    <description>Search results to proteins and genes at 1% FDR

The example data in the workflow's data folder is simulated. Execute all, and find the two lists in data/results.</description>
    <tags>
        <tag>Peptigraph</tag>
    </tags>
</workflow-metadata>