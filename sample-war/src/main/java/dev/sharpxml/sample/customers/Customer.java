package dev.sharpxml.sample.customers;

import java.time.LocalDate;
import java.util.UUID;

/** Stands for a class that you cannot edit, such as one from a library. */
public record Customer(UUID id, String name, LocalDate since) {}
