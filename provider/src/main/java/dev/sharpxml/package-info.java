/** Writes and reads the XML of .NET's XmlSerializer. Start at {@link dev.sharpxml.XmlSerializer}. */
@NullMarked
package dev.sharpxml;

import org.jspecify.annotations.NullMarked;
