package dev.briskjson.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The search result twitter.json: wide records with much non-ASCII text, many nulls and optional members. */
@CompiledJson
public record Twitter(List<Status> statuses, SearchMetadata searchMetadata) {

    public record Status(
            Metadata metadata,
            String createdAt,
            long id,
            String idStr,
            String text,
            String source,
            boolean truncated,
            @Nullable Long inReplyToStatusId,
            @Nullable String inReplyToStatusIdStr,
            @Nullable Long inReplyToUserId,
            @Nullable String inReplyToUserIdStr,
            @Nullable String inReplyToScreenName,
            User user,
            @Nullable String geo,
            @Nullable String coordinates,
            @Nullable String place,
            @Nullable String contributors,
            @Nullable Status retweetedStatus,
            int retweetCount,
            int favoriteCount,
            Entities entities,
            boolean favorited,
            boolean retweeted,
            @Nullable Boolean possiblySensitive,
            String lang) {}

    public record Metadata(String resultType, String languageCode) {}

    public record User(
            long id,
            String idStr,
            String name,
            String screenName,
            String location,
            String description,
            @Nullable String url,
            UserEntities entities,
            boolean protectedAccount,
            int followersCount,
            int friendsCount,
            int listedCount,
            String createdAt,
            int favouritesCount,
            @Nullable Integer utcOffset,
            @Nullable String timeZone,
            boolean geoEnabled,
            boolean verified,
            int statusesCount,
            String lang,
            boolean contributorsEnabled,
            boolean isTranslator,
            boolean isTranslationEnabled,
            String profileBackgroundColor,
            String profileBackgroundImageUrl,
            String profileBackgroundImageUrlHttps,
            boolean profileBackgroundTile,
            String profileImageUrl,
            String profileImageUrlHttps,
            @Nullable String profileBannerUrl,
            String profileLinkColor,
            String profileSidebarBorderColor,
            String profileSidebarFillColor,
            String profileTextColor,
            boolean profileUseBackgroundImage,
            boolean defaultProfile,
            boolean defaultProfileImage,
            boolean following,
            boolean followRequestSent,
            boolean notifications) {}

    public record UserEntities(@Nullable Links url, Links description) {}

    public record Links(List<Link> urls) {}

    public record Link(String url, String expandedUrl, String displayUrl, List<Integer> indices) {}

    public record Entities(
            List<Tag> hashtags,
            List<Tag> symbols,
            List<Link> urls,
            List<Mention> userMentions,
            @Nullable List<Media> media) {}

    public record Tag(String text, List<Integer> indices) {}

    public record Mention(String screenName, String name, long id, String idStr, List<Integer> indices) {}

    public record Media(
            long id,
            String idStr,
            List<Integer> indices,
            String mediaUrl,
            String mediaUrlHttps,
            String url,
            String displayUrl,
            String expandedUrl,
            String type,
            Sizes sizes,
            @Nullable Long sourceStatusId,
            @Nullable String sourceStatusIdStr) {}

    public record Sizes(Size medium, Size small, Size thumb, Size large) {}

    public record Size(int w, int h, String resize) {}

    public record SearchMetadata(
            double completedIn,
            long maxId,
            String maxIdStr,
            String nextResults,
            String query,
            String refreshUrl,
            int count,
            long sinceId,
            String sinceIdStr) {}
}
