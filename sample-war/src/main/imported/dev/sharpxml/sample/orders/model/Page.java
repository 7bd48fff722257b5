package dev.sharpxml.sample.orders.model;

import java.util.ArrayList;
import java.util.List;

public class Page<T> {
    private int total;

    private List<T> items = new ArrayList<>();

    public int getTotal() {
        return total;
    }

    public void setTotal(int total) {
        this.total = total;
    }

    public List<T> getItems() {
        return items;
    }

    public void setItems(List<T> items) {
        this.items = items;
    }
}
