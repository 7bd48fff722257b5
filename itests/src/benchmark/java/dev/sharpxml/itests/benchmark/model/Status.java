package dev.sharpxml.itests.benchmark.model;

public enum Status {
    Placed,
    Packed,
    Shipped,
    Delivered
}
