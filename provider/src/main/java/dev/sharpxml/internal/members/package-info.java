/** Accounts for the fields, accessors and annotations of a user's class. It knows nothing of XML names. */
@NullMarked
package dev.sharpxml.internal.members;

import org.jspecify.annotations.NullMarked;
