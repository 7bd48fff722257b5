package dev.sharpxml.itests.ejb;

import jakarta.ejb.Singleton;

@Singleton
public class Layout {
    public boolean indents() {
        return false;
    }
}
