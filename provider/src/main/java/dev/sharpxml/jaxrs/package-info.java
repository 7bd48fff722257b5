/**
 * Reads and writes the XML entities of Jakarta REST servers and clients.
 *
 * <p>Jersey, RESTEasy and Quarkus find the provider by themselves. Register an {@link dev.sharpxml.jaxrs.XmlSerializerFeature}
 * on any other runtime, or to choose the configuration in code.
 */
@NullMarked
package dev.sharpxml.jaxrs;

import org.jspecify.annotations.NullMarked;
