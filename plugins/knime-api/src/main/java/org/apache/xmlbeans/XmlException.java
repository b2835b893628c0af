package org.apache.xmlbeans;

public class XmlException extends Exception {
  XmlException() {}
}
