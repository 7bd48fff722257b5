package dev.sharpxml.itests.discovery;

import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.itests.model.Account;
import dev.sharpxml.jaxrs.XmlProfile;

/** A mix-in with no scope that is an interface, and that alone defines its profile. */
@XmlOverride(Account.class)
@XmlProfile("user")
@XmlRoot("User")
public interface UserXml {}
