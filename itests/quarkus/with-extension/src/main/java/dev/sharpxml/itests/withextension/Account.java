package dev.sharpxml.itests.withextension;

public class Account {
    public String login = "ann";
    public String password = "secret";
    public String pin = "1234";
}
