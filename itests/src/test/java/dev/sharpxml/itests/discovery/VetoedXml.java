package dev.sharpxml.itests.discovery;

import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.itests.model.Account;
import jakarta.enterprise.inject.Vetoed;

@XmlOverride(Account.class)
@XmlRoot("Vetoed")
@Vetoed
public class VetoedXml {}
