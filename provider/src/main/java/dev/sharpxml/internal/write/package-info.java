/** Carries the model out to bytes, characters, StAX or DOM. */
@NullMarked
package dev.sharpxml.internal.write;

import org.jspecify.annotations.NullMarked;
