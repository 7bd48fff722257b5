package dev.sharpxml.itests.model;

import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.jaxrs.XmlProfile;

/** The profile "old": {@code <Town Zip="89073"><Called>Ulm</Called></Town>}. */
@XmlOverride(Town.class)
@XmlProfile("old")
public class OldTownXml {
    public static final String ULM = "<Town Zip=\"89073\"><Called>Ulm</Called></Town>";

    @XmlElement("Called")
    String name;
}
