/** Dates, decimals, enums and subtypes. */
@NullMarked
package dev.sharpxml.sample.catalogs;

import org.jspecify.annotations.NullMarked;
