package dev.sharpxml.itests.harness;

import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class French implements Greeter.Greeting {
    @Override
    public String text() {
        return "bonjour";
    }
}
