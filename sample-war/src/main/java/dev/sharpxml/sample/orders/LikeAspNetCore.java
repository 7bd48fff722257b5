package dev.sharpxml.sample.orders;

import dev.sharpxml.DotNet;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;

/** An application that is all one replacement needs no profile. This one serves other XML too. */
@Dependent
public class LikeAspNetCore {
    @Produces
    @XmlProfile("shop")
    DotNet like = DotNet.ASP_NET_CORE;
}
