package dev.sharpxml.itests.benchmark.model;

/** Bytes, as base64. */
public class Attachment {
    public String name;
    public byte[] data;
}
