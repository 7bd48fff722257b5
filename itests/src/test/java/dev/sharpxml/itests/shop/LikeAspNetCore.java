package dev.sharpxml.itests.shop;

import dev.sharpxml.DotNet;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;

@Dependent
public class LikeAspNetCore {
    @Produces
    DotNet like = DotNet.ASP_NET_CORE;
}
