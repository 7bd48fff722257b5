package dev.sharpxml.itests.discovery;

import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.itests.model.Account;

/** A mix-in with no scope. */
@XmlOverride(Account.class)
public class AccountXml {
    @XmlIgnore
    String password;
}
