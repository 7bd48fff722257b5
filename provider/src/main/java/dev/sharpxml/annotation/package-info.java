/** The mapping annotations. Each means what the .NET attribute of the same name means. */
@NullMarked
package dev.sharpxml.annotation;

import org.jspecify.annotations.NullMarked;
