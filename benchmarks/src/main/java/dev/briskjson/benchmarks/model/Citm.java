package dev.briskjson.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The concert catalogue citm_catalog.json: beans with integers, maps and tiny lists. */
@CompiledJson
@SuppressWarnings("NullAway.Init") // Beans are filled through their setters.
public class Citm {
    private Map<String, String> areaNames;
    private Map<String, String> audienceSubCategoryNames;
    private Map<String, String> blockNames;
    private Map<String, Event> events;
    private List<Performance> performances;
    private Map<String, String> seatCategoryNames;
    private Map<String, String> subTopicNames;
    private Map<String, String> subjectNames;
    private Map<String, String> topicNames;
    private Map<String, List<Integer>> topicSubTopics;
    private Map<String, String> venueNames;

    public Map<String, String> getAreaNames() {
        return areaNames;
    }

    public void setAreaNames(Map<String, String> areaNames) {
        this.areaNames = areaNames;
    }

    public Map<String, String> getAudienceSubCategoryNames() {
        return audienceSubCategoryNames;
    }

    public void setAudienceSubCategoryNames(Map<String, String> audienceSubCategoryNames) {
        this.audienceSubCategoryNames = audienceSubCategoryNames;
    }

    public Map<String, String> getBlockNames() {
        return blockNames;
    }

    public void setBlockNames(Map<String, String> blockNames) {
        this.blockNames = blockNames;
    }

    public Map<String, Event> getEvents() {
        return events;
    }

    public void setEvents(Map<String, Event> events) {
        this.events = events;
    }

    public List<Performance> getPerformances() {
        return performances;
    }

    public void setPerformances(List<Performance> performances) {
        this.performances = performances;
    }

    public Map<String, String> getSeatCategoryNames() {
        return seatCategoryNames;
    }

    public void setSeatCategoryNames(Map<String, String> seatCategoryNames) {
        this.seatCategoryNames = seatCategoryNames;
    }

    public Map<String, String> getSubTopicNames() {
        return subTopicNames;
    }

    public void setSubTopicNames(Map<String, String> subTopicNames) {
        this.subTopicNames = subTopicNames;
    }

    public Map<String, String> getSubjectNames() {
        return subjectNames;
    }

    public void setSubjectNames(Map<String, String> subjectNames) {
        this.subjectNames = subjectNames;
    }

    public Map<String, String> getTopicNames() {
        return topicNames;
    }

    public void setTopicNames(Map<String, String> topicNames) {
        this.topicNames = topicNames;
    }

    public Map<String, List<Integer>> getTopicSubTopics() {
        return topicSubTopics;
    }

    public void setTopicSubTopics(Map<String, List<Integer>> topicSubTopics) {
        this.topicSubTopics = topicSubTopics;
    }

    public Map<String, String> getVenueNames() {
        return venueNames;
    }

    public void setVenueNames(Map<String, String> venueNames) {
        this.venueNames = venueNames;
    }

    public static class Event {
        private @Nullable String description;
        private int id;
        private @Nullable String logo;
        private String name;
        private List<Integer> subTopicIds;
        private @Nullable String subjectCode;
        private @Nullable String subtitle;
        private List<Integer> topicIds;

        public @Nullable String getDescription() {
            return description;
        }

        public void setDescription(@Nullable String description) {
            this.description = description;
        }

        public int getId() {
            return id;
        }

        public void setId(int id) {
            this.id = id;
        }

        public @Nullable String getLogo() {
            return logo;
        }

        public void setLogo(@Nullable String logo) {
            this.logo = logo;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public List<Integer> getSubTopicIds() {
            return subTopicIds;
        }

        public void setSubTopicIds(List<Integer> subTopicIds) {
            this.subTopicIds = subTopicIds;
        }

        public @Nullable String getSubjectCode() {
            return subjectCode;
        }

        public void setSubjectCode(@Nullable String subjectCode) {
            this.subjectCode = subjectCode;
        }

        public @Nullable String getSubtitle() {
            return subtitle;
        }

        public void setSubtitle(@Nullable String subtitle) {
            this.subtitle = subtitle;
        }

        public List<Integer> getTopicIds() {
            return topicIds;
        }

        public void setTopicIds(List<Integer> topicIds) {
            this.topicIds = topicIds;
        }
    }

    public static class Performance {
        private int eventId;
        private int id;
        private @Nullable String logo;
        private @Nullable String name;
        private List<Price> prices;
        private List<SeatCategory> seatCategories;
        private @Nullable String seatMapImage;
        private long start;
        private String venueCode;

        public int getEventId() {
            return eventId;
        }

        public void setEventId(int eventId) {
            this.eventId = eventId;
        }

        public int getId() {
            return id;
        }

        public void setId(int id) {
            this.id = id;
        }

        public @Nullable String getLogo() {
            return logo;
        }

        public void setLogo(@Nullable String logo) {
            this.logo = logo;
        }

        public @Nullable String getName() {
            return name;
        }

        public void setName(@Nullable String name) {
            this.name = name;
        }

        public List<Price> getPrices() {
            return prices;
        }

        public void setPrices(List<Price> prices) {
            this.prices = prices;
        }

        public List<SeatCategory> getSeatCategories() {
            return seatCategories;
        }

        public void setSeatCategories(List<SeatCategory> seatCategories) {
            this.seatCategories = seatCategories;
        }

        public @Nullable String getSeatMapImage() {
            return seatMapImage;
        }

        public void setSeatMapImage(@Nullable String seatMapImage) {
            this.seatMapImage = seatMapImage;
        }

        public long getStart() {
            return start;
        }

        public void setStart(long start) {
            this.start = start;
        }

        public String getVenueCode() {
            return venueCode;
        }

        public void setVenueCode(String venueCode) {
            this.venueCode = venueCode;
        }
    }

    public static class Price {
        private int amount;
        private int audienceSubCategoryId;
        private int seatCategoryId;

        public int getAmount() {
            return amount;
        }

        public void setAmount(int amount) {
            this.amount = amount;
        }

        public int getAudienceSubCategoryId() {
            return audienceSubCategoryId;
        }

        public void setAudienceSubCategoryId(int audienceSubCategoryId) {
            this.audienceSubCategoryId = audienceSubCategoryId;
        }

        public int getSeatCategoryId() {
            return seatCategoryId;
        }

        public void setSeatCategoryId(int seatCategoryId) {
            this.seatCategoryId = seatCategoryId;
        }
    }

    public static class SeatCategory {
        private List<Area> areas;
        private int seatCategoryId;

        public List<Area> getAreas() {
            return areas;
        }

        public void setAreas(List<Area> areas) {
            this.areas = areas;
        }

        public int getSeatCategoryId() {
            return seatCategoryId;
        }

        public void setSeatCategoryId(int seatCategoryId) {
            this.seatCategoryId = seatCategoryId;
        }
    }

    public static class Area {
        private int areaId;
        private List<Integer> blockIds;

        public int getAreaId() {
            return areaId;
        }

        public void setAreaId(int areaId) {
            this.areaId = areaId;
        }

        public List<Integer> getBlockIds() {
            return blockIds;
        }

        public void setBlockIds(List<Integer> blockIds) {
            this.blockIds = blockIds;
        }
    }
}
