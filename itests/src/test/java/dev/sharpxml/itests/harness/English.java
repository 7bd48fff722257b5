package dev.sharpxml.itests.harness;

import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class English implements Greeter.Greeting {
    @Override
    public String text() {
        return "hello";
    }
}
