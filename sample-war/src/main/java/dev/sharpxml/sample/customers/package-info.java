/** One class that has no annotations, served in two shapes. */
@NullMarked
package dev.sharpxml.sample.customers;

import org.jspecify.annotations.NullMarked;
