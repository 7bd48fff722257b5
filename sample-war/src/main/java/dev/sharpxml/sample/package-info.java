/** A small catalogue service. Each package below this one shows one part of SharpXml. */
@NullMarked
package dev.sharpxml.sample;

import org.jspecify.annotations.NullMarked;
