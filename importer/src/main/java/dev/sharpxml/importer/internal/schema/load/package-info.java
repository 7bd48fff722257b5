/** Finds and compiles XSD and WSDL files, without fetching anything. It knows nothing of Java classes. */
@NullMarked
package dev.sharpxml.importer.internal.schema.load;

import org.jspecify.annotations.NullMarked;
