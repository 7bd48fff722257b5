package dev.sharpxml.itests.benchmark.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import java.util.List;

/** Entries of many members, most of which are absent. */
public class Directory {
    @JacksonXmlElementWrapper(useWrapping = false)
    public List<Entry> entry;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public static class Entry {
        public String billingName;
        public String billingDepartment;
        public String billingStreet;
        public String billingHouseNumber;
        public String billingPostalCode;
        public String billingCity;
        public String billingRegion;
        public String billingCountry;
        public String billingTelephone;
        public String billingReference;
        public String deliveryName;
        public String deliveryDepartment;
        public String deliveryStreet;
        public String deliveryHouseNumber;
        public String deliveryPostalCode;
        public String deliveryCity;
        public String deliveryRegion;
        public String deliveryCountry;
        public String deliveryTelephone;
        public String deliveryReference;
        public String contactName;
        public String contactDepartment;
        public String contactStreet;
        public String contactHouseNumber;
        public String contactPostalCode;
        public String contactCity;
        public String contactRegion;
        public String contactCountry;
        public String contactTelephone;
        public String contactReference;
    }
}
