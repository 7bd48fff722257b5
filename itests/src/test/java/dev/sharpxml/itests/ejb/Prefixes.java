package dev.sharpxml.itests.ejb;

import jakarta.ejb.Stateless;

@Stateless
public class Prefixes {
    public String prefix() {
        return "geo";
    }
}
