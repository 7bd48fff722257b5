/** The command line that writes Java classes from a .NET assembly, or from XSD and WSDL files. */
@NullMarked
package dev.sharpxml.importer;

import org.jspecify.annotations.NullMarked;
