package dev.sharpxml.sample.cities;

import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlRoot;
import java.util.List;

/** With no annotation, {@code areas} is {@code <Areas>} around one {@code <Area>} for each item. */
@XmlRoot(value = "MyCity", namespace = "abc.abc")
public record City(
        @XmlAttribute("CityName") String name,
        @XmlAttribute("CityId") String id,
        List<Area> areas) {}
