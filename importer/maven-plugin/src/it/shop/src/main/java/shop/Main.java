package shop;

import dev.sharpxml.XmlSerializer;
import shop.lines.Line;
import shop.orders.Order;
import shop.stock.Stock;

public class Main {
    public static void main(String[] args) {
        Line line = XmlSerializer.of(Order.class).fromXml("<Order><Line sku='A1'/></Order>").getLine().get(0);
        System.out.println(line.getSku() + " " + new Stock().getCount());
    }
}
