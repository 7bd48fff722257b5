package dev.sharpxml.itests.model;

import dev.sharpxml.annotation.XmlAttribute;

/** {@code <Town Zip="89073"><Name>Ulm</Name></Town>}. */
public record Town(@XmlAttribute int zip, String name) {
    public static final Town ULM = new Town(89073, "Ulm");
    public static final Town KOELN = new Town(50667, "Köln");

    public static final String ULM_XML = "<Town Zip=\"89073\"><Name>Ulm</Name></Town>";
    public static final String KOELN_XML = "<Town Zip=\"50667\"><Name>Köln</Name></Town>";
}
