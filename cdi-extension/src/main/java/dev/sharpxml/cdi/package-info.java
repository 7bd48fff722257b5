/**
 * Configures SharpXml with CDI beans.
 *
 * <pre>{@code
 * @XmlOverride(Person.class)
 * public class PersonXml { @XmlAttribute("GuidID") UUID id; }
 *
 * @Produces @XmlProfile("legacy") XmlWriterSettings settings() { return XmlWriterSettings.compact(); }
 *
 * @Inject @XmlProfile("legacy") XmlSerializer<List<Person>> people;
 * }</pre>
 *
 * <p>Mix-ins, and beans of a {@link dev.sharpxml.DotNet}, overrides, writer settings, reader settings, namespaces and converters, make up the factory
 * that is injected and that REST resources use. Those with an {@link dev.sharpxml.jaxrs.XmlProfile} are laid over the
 * others to make that profile's factory.
 */
@NullMarked
package dev.sharpxml.cdi;

import org.jspecify.annotations.NullMarked;
