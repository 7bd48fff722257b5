/** The mapping: every decision about the XML, made once and only read from then on. */
@NullMarked
package dev.sharpxml.internal.model;

import org.jspecify.annotations.NullMarked;
