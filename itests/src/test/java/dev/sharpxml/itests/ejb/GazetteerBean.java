package dev.sharpxml.itests.ejb;

import dev.sharpxml.itests.model.Town;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.ejb.Stateless;

@Stateless
@XmlProfile("old")
public class GazetteerBean implements Gazetteer {
    @Override
    public Town town() {
        return Town.ULM;
    }
}
