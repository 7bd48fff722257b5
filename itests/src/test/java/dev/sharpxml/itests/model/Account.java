package dev.sharpxml.itests.model;

/** A class with a secret, which only a mix-in can hide. */
public class Account {
    public String login = "ann";
    public String password = "secret";
}
