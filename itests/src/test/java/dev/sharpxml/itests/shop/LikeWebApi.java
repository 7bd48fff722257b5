package dev.sharpxml.itests.shop;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlWriterSettings;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;

/** Web API as it runs on Linux, where a line ends differently. */
@Dependent
public class LikeWebApi {
    @Produces
    DotNet like = DotNet.WEB_API;

    @Produces
    XmlWriterSettings settings = XmlWriterSettings.builder().newLineChars("\n").build();
}
