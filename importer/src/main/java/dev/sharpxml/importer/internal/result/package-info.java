/** What an import gives, or why it fails. */
@NullMarked
package dev.sharpxml.importer.internal.result;

import org.jspecify.annotations.NullMarked;
