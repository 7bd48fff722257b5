using System;
using System.Collections.Generic;
using System.Xml.Serialization;

// The model of docs/porting.md.
public static class Manual
{
    [XmlRoot("Order", Namespace = "urn:shop")]
    public class PurchaseOrder
    {
        [XmlAttribute("id")]
        public Guid Id;
        [XmlElement(DataType = "date")]
        public DateTime Placed;
        public Status Status;
        public int? Priority;
        [XmlArrayItem("Line")]
        public List<OrderLine> Lines;
        [XmlElement("Note")]
        public List<string> Notes;
    }

    public class OrderLine
    {
        [XmlAttribute]
        public int Quantity;
        public decimal Price;
    }

    public enum Status
    {
        Open,
        [XmlEnum("on hold")] Held
    }

    public static Fixture Porting() => Fixture.Of(new PurchaseOrder {
        Id = new Guid("0f8fad5b-d9cb-469f-a165-70867728950e"),
        Placed = new DateTime(2026, 3, 14),
        Status = Status.Held,
        Lines = new List<OrderLine> { new OrderLine { Quantity = 2, Price = 9.90m } },
        Notes = new List<string> { "Ring twice" } });
}
