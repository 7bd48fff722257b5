package dev.sharpxml.sample.cities;

import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import java.util.List;

/** {@code @XmlElement} on a list repeats the element, with no wrapper around it. */
public record Area(
        @XmlAttribute("AreaName") String name,
        @XmlElement("AreaId") String id,
        @XmlElement("Street") List<String> streets) {}
