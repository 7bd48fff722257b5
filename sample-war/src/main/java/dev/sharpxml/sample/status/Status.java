package dev.sharpxml.sample.status;

import java.util.List;
import java.util.Map;

/** By convention, each item of {@code cities} is a {@code <City>}, and each key of {@code runtime} an element. */
public record Status(List<String> cities, Map<String, Object> runtime) {}
