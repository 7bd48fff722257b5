package dev.sharpxml.itests.benchmark.model;

import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import java.util.List;

/** Long text. */
public class Article {
    public String title;

    @JacksonXmlElementWrapper(useWrapping = false)
    public List<String> paragraph;
}
