package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.importer.internal.source.JavaClass;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Where a type that has no name is first used, which gives its class a name and a home.
 *
 * @param owner the class to nest it in, or null for a top-level class
 * @param name the name of the element or attribute
 */
record Place(JavaClass.@Nullable Builder owner, QName name) {}
