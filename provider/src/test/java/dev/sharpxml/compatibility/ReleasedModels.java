package dev.sharpxml.compatibility;

import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.UUID;

/** The models of the documents that the first release wrote. They use nothing that it lacks. */
final class ReleasedModels {

    private ReleasedModels() {}

    enum Day {
        Mon,
        Tue
    }

    record Values(
            BigInteger huge,
            BigDecimal exact,
            double third,
            float tiny,
            char letter,
            UUID id,
            byte[] bytes,
            URI uri,
            URL url,
            Locale locale,
            Currency currency,
            String spaced) {}

    record Times(
            LocalDateTime local,
            LocalDateTime lastMoment,
            Instant instant,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            Calendar calendar,
            Date date,
            LocalDate day,
            LocalTime time,
            OffsetTime offsetTime,
            Duration duration,
            Period period,
            Year year,
            YearMonth month,
            MonthDay birthday,
            ZoneId zone,
            ZoneOffset zoneOffset) {}

    record Dates(
            @XmlElement(dataType = "date") Instant instant,
            @XmlElement(dataType = "date") Date date,
            @XmlElement(dataType = "date") LocalDateTime local,
            @XmlElement(dataType = "dateTime") LocalDate day) {}

    record Holders(
            Set<String> set,
            SortedSet<Integer> sorted,
            Deque<String> deque,
            Iterable<String> iterable,
            EnumSet<Day> days,
            Map<String, List<Integer>> map,
            SortedMap<Integer, String> sortedMap,
            EnumMap<Day, Square> byDay,
            Optional<String> some,
            Optional<String> none,
            OptionalInt count,
            OptionalLong size,
            OptionalDouble share) {}

    sealed interface Shape permits Square {}

    record Square(int side) implements Shape {}

    record Box<T>(T content) {}

    record Money(long cents) {}

    record Kinds(Shape shape, Box<Instant> box, Money price, List<Object> anything) {}

    interface Coded {
        @XmlAttribute
        String getCode();
    }

    /** Each of its members has annotations or a name that the first release took otherwise. */
    static class Device implements Coded {
        @XmlAttribute
        private String mModel;

        private String code;
        private boolean isActive;
        private transient String mNote;

        static Device sample() {
            Device device = new Device();
            device.setModel("m");
            device.setCode("c");
            device.setActive(true);
            device.setNote("n");
            return device;
        }

        public String getModel() {
            return mModel;
        }

        public void setModel(String model) {
            mModel = model;
        }

        @Override
        public String getCode() {
            return code;
        }

        public void setCode(String code) {
            this.code = code;
        }

        public boolean isActive() {
            return isActive;
        }

        public void setActive(boolean active) {
            isActive = active;
        }

        public String getNote() {
            return mNote;
        }

        public void setNote(String note) {
            mNote = note;
        }
    }

    /** It could be a list, but has members. */
    static class Order implements Iterable<String> {
        public int id;
        private final List<String> lines = new ArrayList<>();

        static Order sample() {
            Order order = new Order();
            order.id = 7;
            order.add("tea");
            return order;
        }

        public List<String> getLines() {
            return lines;
        }

        public void add(String line) {
            lines.add(line);
        }

        @Override
        public Iterator<String> iterator() {
            return lines.iterator();
        }
    }
}
