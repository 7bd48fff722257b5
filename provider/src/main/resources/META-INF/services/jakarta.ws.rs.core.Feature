dev.sharpxml.jaxrs.Discovery$Everywhere
