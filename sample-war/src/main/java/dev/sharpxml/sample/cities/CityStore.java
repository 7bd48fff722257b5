package dev.sharpxml.sample.cities;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/** Stands in for a database. */
@ApplicationScoped
public class CityStore {
    private static final City SHANGHAI = new City(
            "Shanghai",
            "SH001",
            List.of(
                    new Area("Pudong", "PD001", List.of("street 001", "street 002")),
                    new Area("Xuhui", "XH002", List.of("street 003", "street 004"))));
    private static final City BEIJING =
            new City("Beijing", "BJ001", List.of(new Area("Chaoyang", "CY001", List.of("street 005"))));

    private final Map<String, City> cities =
            new ConcurrentSkipListMap<>(Map.of(SHANGHAI.id(), SHANGHAI, BEIJING.id(), BEIJING));

    public List<City> all() {
        return List.copyOf(cities.values());
    }

    public Optional<City> find(String id) {
        return Optional.ofNullable(cities.get(id));
    }

    public void put(String id, City city) {
        cities.put(id, city);
    }
}
