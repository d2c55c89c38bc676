package android.content;

import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.graphics.Rect;
import android.net.Uri;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.ArraySet;
import dev.binderemu.framework.internal.OutOfScope;
import dev.binderemu.framework.internal.content.IntentMerge;
import dev.binderemu.framework.internal.content.IntentText;
import dev.binderemu.framework.internal.content.IntentUriParser;
import dev.binderemu.framework.internal.content.IntentUriWriter;
import dev.binderemu.framework.internal.os.Creators;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Names a component, or describes one by action, data and categories, and carries extras to it. */
public class Intent implements Parcelable, Cloneable {
    public static final String ACTION_MAIN = "android.intent.action.MAIN";
    public static final String ACTION_VIEW = "android.intent.action.VIEW";
    public static final String EXTRA_FROM_STORAGE = "android.intent.extra.FROM_STORAGE";
    public static final String ACTION_DEFAULT = "android.intent.action.VIEW";
    public static final String ACTION_QUICK_VIEW = "android.intent.action.QUICK_VIEW";
    public static final String ACTION_ATTACH_DATA = "android.intent.action.ATTACH_DATA";
    public static final String ACTION_EDIT = "android.intent.action.EDIT";
    public static final String ACTION_INSERT_OR_EDIT = "android.intent.action.INSERT_OR_EDIT";
    public static final String ACTION_PICK = "android.intent.action.PICK";
    public static final String ACTION_CREATE_REMINDER = "android.intent.action.CREATE_REMINDER";
    public static final String ACTION_CREATE_SHORTCUT = "android.intent.action.CREATE_SHORTCUT";

    @Deprecated
    public static final String EXTRA_SHORTCUT_INTENT = "android.intent.extra.shortcut.INTENT";

    @Deprecated
    public static final String EXTRA_SHORTCUT_NAME = "android.intent.extra.shortcut.NAME";

    @Deprecated
    public static final String EXTRA_SHORTCUT_ICON = "android.intent.extra.shortcut.ICON";

    @Deprecated
    public static final String EXTRA_SHORTCUT_ICON_RESOURCE = "android.intent.extra.shortcut.ICON_RESOURCE";

    public static final String ACTION_APPLICATION_PREFERENCES = "android.intent.action.APPLICATION_PREFERENCES";
    public static final String ACTION_SHOW_APP_INFO = "android.intent.action.SHOW_APP_INFO";
    public static final String ACTION_CHOOSER = "android.intent.action.CHOOSER";
    public static final String ACTION_GET_CONTENT = "android.intent.action.GET_CONTENT";
    public static final String ACTION_DIAL = "android.intent.action.DIAL";
    public static final String ACTION_CALL = "android.intent.action.CALL";
    public static final String ACTION_CARRIER_SETUP = "android.intent.action.CARRIER_SETUP";
    public static final String ACTION_SENDTO = "android.intent.action.SENDTO";
    public static final String ACTION_SEND = "android.intent.action.SEND";
    public static final String ACTION_SEND_MULTIPLE = "android.intent.action.SEND_MULTIPLE";
    public static final String ACTION_ANSWER = "android.intent.action.ANSWER";
    public static final String ACTION_INSERT = "android.intent.action.INSERT";
    public static final String ACTION_PASTE = "android.intent.action.PASTE";
    public static final String ACTION_DELETE = "android.intent.action.DELETE";
    public static final String ACTION_RUN = "android.intent.action.RUN";
    public static final String ACTION_SYNC = "android.intent.action.SYNC";
    public static final String ACTION_PICK_ACTIVITY = "android.intent.action.PICK_ACTIVITY";
    public static final String ACTION_SEARCH = "android.intent.action.SEARCH";
    public static final String ACTION_SYSTEM_TUTORIAL = "android.intent.action.SYSTEM_TUTORIAL";
    public static final String ACTION_WEB_SEARCH = "android.intent.action.WEB_SEARCH";
    public static final String ACTION_ASSIST = "android.intent.action.ASSIST";
    public static final String EXTRA_ASSIST_PACKAGE = "android.intent.extra.ASSIST_PACKAGE";
    public static final String EXTRA_ASSIST_UID = "android.intent.extra.ASSIST_UID";
    public static final String EXTRA_ASSIST_CONTEXT = "android.intent.extra.ASSIST_CONTEXT";
    public static final String EXTRA_ASSIST_INPUT_HINT_KEYBOARD = "android.intent.extra.ASSIST_INPUT_HINT_KEYBOARD";
    public static final String EXTRA_ASSIST_INPUT_DEVICE_ID = "android.intent.extra.ASSIST_INPUT_DEVICE_ID";
    public static final String ACTION_ALL_APPS = "android.intent.action.ALL_APPS";
    public static final String ACTION_SHOW_WORK_APPS = "android.intent.action.SHOW_WORK_APPS";
    public static final String ACTION_SET_WALLPAPER = "android.intent.action.SET_WALLPAPER";
    public static final String ACTION_BUG_REPORT = "android.intent.action.BUG_REPORT";
    public static final String ACTION_FACTORY_TEST = "android.intent.action.FACTORY_TEST";
    public static final String ACTION_CALL_BUTTON = "android.intent.action.CALL_BUTTON";
    public static final String ACTION_VOICE_COMMAND = "android.intent.action.VOICE_COMMAND";
    public static final String ACTION_SEARCH_LONG_PRESS = "android.intent.action.SEARCH_LONG_PRESS";
    public static final String ACTION_APP_ERROR = "android.intent.action.APP_ERROR";
    public static final String ACTION_POWER_USAGE_SUMMARY = "android.intent.action.POWER_USAGE_SUMMARY";
    public static final String ACTION_MANAGE_NETWORK_USAGE = "android.intent.action.MANAGE_NETWORK_USAGE";

    @Deprecated
    public static final String ACTION_INSTALL_PACKAGE = "android.intent.action.INSTALL_PACKAGE";

    public static final String ACTION_INSTALL_FAILURE = "android.intent.action.INSTALL_FAILURE";
    public static final String EXTRA_INSTALLER_PACKAGE_NAME = "android.intent.extra.INSTALLER_PACKAGE_NAME";
    public static final String EXTRA_NOT_UNKNOWN_SOURCE = "android.intent.extra.NOT_UNKNOWN_SOURCE";
    public static final String EXTRA_ORIGINATING_URI = "android.intent.extra.ORIGINATING_URI";
    public static final String EXTRA_REFERRER = "android.intent.extra.REFERRER";
    public static final String EXTRA_REFERRER_NAME = "android.intent.extra.REFERRER_NAME";

    @Deprecated
    public static final String EXTRA_ALLOW_REPLACE = "android.intent.extra.ALLOW_REPLACE";

    public static final String EXTRA_RETURN_RESULT = "android.intent.extra.RETURN_RESULT";

    @Deprecated
    public static final String ACTION_UNINSTALL_PACKAGE = "android.intent.action.UNINSTALL_PACKAGE";

    public static final String ACTION_AUTO_REVOKE_PERMISSIONS = "android.intent.action.AUTO_REVOKE_PERMISSIONS";
    public static final String ACTION_MANAGE_UNUSED_APPS = "android.intent.action.MANAGE_UNUSED_APPS";
    public static final String ACTION_VIEW_PERMISSION_USAGE = "android.intent.action.VIEW_PERMISSION_USAGE";
    public static final String ACTION_VIEW_PERMISSION_USAGE_FOR_PERIOD =
            "android.intent.action.VIEW_PERMISSION_USAGE_FOR_PERIOD";
    public static final String EXTRA_PACKAGE_NAME = "android.intent.extra.PACKAGE_NAME";
    public static final String EXTRA_LOCALE_LIST = "android.intent.extra.LOCALE_LIST";
    public static final String EXTRA_SUSPENDED_PACKAGE_EXTRAS = "android.intent.extra.SUSPENDED_PACKAGE_EXTRAS";
    public static final String EXTRA_SPLIT_NAME = "android.intent.extra.SPLIT_NAME";
    public static final String EXTRA_COMPONENT_NAME = "android.intent.extra.COMPONENT_NAME";
    public static final String EXTRA_SHORTCUT_ID = "android.intent.extra.shortcut.ID";
    public static final String EXTRA_PERMISSION_GROUP_NAME = "android.intent.extra.PERMISSION_GROUP_NAME";
    public static final String EXTRA_DURATION_MILLIS = "android.intent.extra.DURATION_MILLIS";
    public static final String ACTION_SAFETY_CENTER = "android.intent.action.SAFETY_CENTER";
    public static final String ACTION_SCREEN_OFF = "android.intent.action.SCREEN_OFF";
    public static final String ACTION_SCREEN_ON = "android.intent.action.SCREEN_ON";
    public static final String ACTION_DREAMING_STOPPED = "android.intent.action.DREAMING_STOPPED";
    public static final String ACTION_DREAMING_STARTED = "android.intent.action.DREAMING_STARTED";
    public static final String ACTION_USER_PRESENT = "android.intent.action.USER_PRESENT";
    public static final String ACTION_TIME_TICK = "android.intent.action.TIME_TICK";
    public static final String ACTION_TIME_CHANGED = "android.intent.action.TIME_SET";
    public static final String ACTION_DATE_CHANGED = "android.intent.action.DATE_CHANGED";
    public static final String ACTION_TIMEZONE_CHANGED = "android.intent.action.TIMEZONE_CHANGED";
    public static final String ACTION_LOCKED_BOOT_COMPLETED = "android.intent.action.LOCKED_BOOT_COMPLETED";
    public static final String ACTION_BOOT_COMPLETED = "android.intent.action.BOOT_COMPLETED";

    @Deprecated
    public static final String ACTION_CLOSE_SYSTEM_DIALOGS = "android.intent.action.CLOSE_SYSTEM_DIALOGS";

    @Deprecated
    public static final String ACTION_PACKAGE_INSTALL = "android.intent.action.PACKAGE_INSTALL";

    public static final String ACTION_PACKAGE_ADDED = "android.intent.action.PACKAGE_ADDED";
    public static final String ACTION_PACKAGE_REPLACED = "android.intent.action.PACKAGE_REPLACED";
    public static final String ACTION_MY_PACKAGE_REPLACED = "android.intent.action.MY_PACKAGE_REPLACED";
    public static final String ACTION_PACKAGE_REMOVED = "android.intent.action.PACKAGE_REMOVED";
    public static final String ACTION_PACKAGE_FULLY_REMOVED = "android.intent.action.PACKAGE_FULLY_REMOVED";
    public static final String ACTION_PACKAGE_CHANGED = "android.intent.action.PACKAGE_CHANGED";
    public static final String ACTION_PACKAGE_RESTARTED = "android.intent.action.PACKAGE_RESTARTED";
    public static final String ACTION_PACKAGE_DATA_CLEARED = "android.intent.action.PACKAGE_DATA_CLEARED";
    public static final String ACTION_PACKAGES_SUSPENDED = "android.intent.action.PACKAGES_SUSPENDED";
    public static final String ACTION_PACKAGES_UNSUSPENDED = "android.intent.action.PACKAGES_UNSUSPENDED";
    public static final String ACTION_MY_PACKAGE_SUSPENDED = "android.intent.action.MY_PACKAGE_SUSPENDED";
    public static final String ACTION_MY_PACKAGE_UNSUSPENDED = "android.intent.action.MY_PACKAGE_UNSUSPENDED";
    public static final String ACTION_UID_REMOVED = "android.intent.action.UID_REMOVED";
    public static final String ACTION_PACKAGE_FIRST_LAUNCH = "android.intent.action.PACKAGE_FIRST_LAUNCH";
    public static final String ACTION_PACKAGE_NEEDS_VERIFICATION = "android.intent.action.PACKAGE_NEEDS_VERIFICATION";
    public static final String ACTION_PACKAGE_VERIFIED = "android.intent.action.PACKAGE_VERIFIED";
    public static final String ACTION_EXTERNAL_APPLICATIONS_AVAILABLE =
            "android.intent.action.EXTERNAL_APPLICATIONS_AVAILABLE";
    public static final String ACTION_EXTERNAL_APPLICATIONS_UNAVAILABLE =
            "android.intent.action.EXTERNAL_APPLICATIONS_UNAVAILABLE";

    @Deprecated
    public static final String ACTION_WALLPAPER_CHANGED = "android.intent.action.WALLPAPER_CHANGED";

    public static final String ACTION_CONFIGURATION_CHANGED = "android.intent.action.CONFIGURATION_CHANGED";
    public static final String ACTION_LOCALE_CHANGED = "android.intent.action.LOCALE_CHANGED";
    public static final String ACTION_APPLICATION_LOCALE_CHANGED = "android.intent.action.APPLICATION_LOCALE_CHANGED";
    public static final String ACTION_BATTERY_CHANGED = "android.intent.action.BATTERY_CHANGED";
    public static final String ACTION_BATTERY_LOW = "android.intent.action.BATTERY_LOW";
    public static final String ACTION_BATTERY_OKAY = "android.intent.action.BATTERY_OKAY";
    public static final String ACTION_POWER_CONNECTED = "android.intent.action.ACTION_POWER_CONNECTED";
    public static final String ACTION_POWER_DISCONNECTED = "android.intent.action.ACTION_POWER_DISCONNECTED";
    public static final String ACTION_SHUTDOWN = "android.intent.action.ACTION_SHUTDOWN";

    @Deprecated
    public static final String ACTION_DEVICE_STORAGE_LOW = "android.intent.action.DEVICE_STORAGE_LOW";

    @Deprecated
    public static final String ACTION_DEVICE_STORAGE_OK = "android.intent.action.DEVICE_STORAGE_OK";

    public static final String ACTION_MANAGE_PACKAGE_STORAGE = "android.intent.action.MANAGE_PACKAGE_STORAGE";

    @Deprecated
    public static final String ACTION_UMS_CONNECTED = "android.intent.action.UMS_CONNECTED";

    @Deprecated
    public static final String ACTION_UMS_DISCONNECTED = "android.intent.action.UMS_DISCONNECTED";

    public static final String ACTION_MEDIA_REMOVED = "android.intent.action.MEDIA_REMOVED";
    public static final String ACTION_MEDIA_UNMOUNTED = "android.intent.action.MEDIA_UNMOUNTED";
    public static final String ACTION_MEDIA_CHECKING = "android.intent.action.MEDIA_CHECKING";
    public static final String ACTION_MEDIA_NOFS = "android.intent.action.MEDIA_NOFS";
    public static final String ACTION_MEDIA_MOUNTED = "android.intent.action.MEDIA_MOUNTED";
    public static final String ACTION_MEDIA_SHARED = "android.intent.action.MEDIA_SHARED";
    public static final String ACTION_MEDIA_BAD_REMOVAL = "android.intent.action.MEDIA_BAD_REMOVAL";
    public static final String ACTION_MEDIA_UNMOUNTABLE = "android.intent.action.MEDIA_UNMOUNTABLE";
    public static final String ACTION_MEDIA_EJECT = "android.intent.action.MEDIA_EJECT";
    public static final String ACTION_MEDIA_SCANNER_STARTED = "android.intent.action.MEDIA_SCANNER_STARTED";
    public static final String ACTION_MEDIA_SCANNER_FINISHED = "android.intent.action.MEDIA_SCANNER_FINISHED";

    @Deprecated
    public static final String ACTION_MEDIA_SCANNER_SCAN_FILE = "android.intent.action.MEDIA_SCANNER_SCAN_FILE";

    public static final String ACTION_MEDIA_BUTTON = "android.intent.action.MEDIA_BUTTON";
    public static final String ACTION_CAMERA_BUTTON = "android.intent.action.CAMERA_BUTTON";
    public static final String ACTION_GTALK_SERVICE_CONNECTED = "android.intent.action.GTALK_CONNECTED";
    public static final String ACTION_GTALK_SERVICE_DISCONNECTED = "android.intent.action.GTALK_DISCONNECTED";
    public static final String ACTION_INPUT_METHOD_CHANGED = "android.intent.action.INPUT_METHOD_CHANGED";
    public static final String ACTION_AIRPLANE_MODE_CHANGED = "android.intent.action.AIRPLANE_MODE";
    public static final String ACTION_PROVIDER_CHANGED = "android.intent.action.PROVIDER_CHANGED";
    public static final String ACTION_HEADSET_PLUG = "android.intent.action.HEADSET_PLUG";
    public static final String ACTION_APPLICATION_RESTRICTIONS_CHANGED =
            "android.intent.action.APPLICATION_RESTRICTIONS_CHANGED";

    @Deprecated
    public static final String ACTION_NEW_OUTGOING_CALL = "android.intent.action.NEW_OUTGOING_CALL";

    public static final String ACTION_REBOOT = "android.intent.action.REBOOT";
    public static final String ACTION_DOCK_EVENT = "android.intent.action.DOCK_EVENT";
    public static final String ACTION_GET_RESTRICTION_ENTRIES = "android.intent.action.GET_RESTRICTION_ENTRIES";
    public static final String ACTION_USER_INITIALIZE = "android.intent.action.USER_INITIALIZE";
    public static final String ACTION_USER_FOREGROUND = "android.intent.action.USER_FOREGROUND";
    public static final String ACTION_USER_BACKGROUND = "android.intent.action.USER_BACKGROUND";
    public static final String ACTION_USER_UNLOCKED = "android.intent.action.USER_UNLOCKED";
    public static final String ACTION_MANAGED_PROFILE_ADDED = "android.intent.action.MANAGED_PROFILE_ADDED";
    public static final String ACTION_MANAGED_PROFILE_REMOVED = "android.intent.action.MANAGED_PROFILE_REMOVED";
    public static final String ACTION_MANAGED_PROFILE_UNLOCKED = "android.intent.action.MANAGED_PROFILE_UNLOCKED";
    public static final String ACTION_MANAGED_PROFILE_AVAILABLE = "android.intent.action.MANAGED_PROFILE_AVAILABLE";
    public static final String ACTION_MANAGED_PROFILE_UNAVAILABLE = "android.intent.action.MANAGED_PROFILE_UNAVAILABLE";
    public static final String ACTION_PROFILE_ACCESSIBLE = "android.intent.action.PROFILE_ACCESSIBLE";
    public static final String ACTION_PROFILE_INACCESSIBLE = "android.intent.action.PROFILE_INACCESSIBLE";
    public static final String ACTION_PROFILE_REMOVED = "android.intent.action.PROFILE_REMOVED";
    public static final String ACTION_PROFILE_ADDED = "android.intent.action.PROFILE_ADDED";
    public static final String ACTION_QUICK_CLOCK = "android.intent.action.QUICK_CLOCK";
    public static final String ACTION_OPEN_DOCUMENT = "android.intent.action.OPEN_DOCUMENT";
    public static final String ACTION_CREATE_DOCUMENT = "android.intent.action.CREATE_DOCUMENT";
    public static final String ACTION_OPEN_DOCUMENT_TREE = "android.intent.action.OPEN_DOCUMENT_TREE";
    public static final String ACTION_TRANSLATE = "android.intent.action.TRANSLATE";
    public static final String ACTION_DEFINE = "android.intent.action.DEFINE";
    public static final String ACTION_PROCESS_TEXT = "android.intent.action.PROCESS_TEXT";
    public static final String EXTRA_PROCESS_TEXT = "android.intent.extra.PROCESS_TEXT";
    public static final String EXTRA_PROCESS_TEXT_READONLY = "android.intent.extra.PROCESS_TEXT_READONLY";
    public static final String ACTION_VIEW_LOCUS = "android.intent.action.VIEW_LOCUS";
    public static final String ACTION_CREATE_NOTE = "android.intent.action.CREATE_NOTE";
    public static final String EXTRA_USE_STYLUS_MODE = "android.intent.extra.USE_STYLUS_MODE";
    public static final String ACTION_LAUNCH_CAPTURE_CONTENT_ACTIVITY_FOR_NOTE =
            "android.intent.action.LAUNCH_CAPTURE_CONTENT_ACTIVITY_FOR_NOTE";
    public static final String EXTRA_CAPTURE_CONTENT_FOR_NOTE_STATUS_CODE =
            "android.intent.extra.CAPTURE_CONTENT_FOR_NOTE_STATUS_CODE";
    public static final int CAPTURE_CONTENT_FOR_NOTE_SUCCESS = 0;
    public static final int CAPTURE_CONTENT_FOR_NOTE_FAILED = 1;
    public static final int CAPTURE_CONTENT_FOR_NOTE_USER_CANCELED = 2;
    public static final int CAPTURE_CONTENT_FOR_NOTE_WINDOW_MODE_UNSUPPORTED = 3;
    public static final int CAPTURE_CONTENT_FOR_NOTE_BLOCKED_BY_ADMIN = 4;
    public static final String CATEGORY_DEFAULT = "android.intent.category.DEFAULT";
    public static final String CATEGORY_BROWSABLE = "android.intent.category.BROWSABLE";
    public static final String CATEGORY_VOICE = "android.intent.category.VOICE";
    public static final String CATEGORY_ALTERNATIVE = "android.intent.category.ALTERNATIVE";
    public static final String CATEGORY_SELECTED_ALTERNATIVE = "android.intent.category.SELECTED_ALTERNATIVE";
    public static final String CATEGORY_TAB = "android.intent.category.TAB";
    public static final String CATEGORY_LAUNCHER = "android.intent.category.LAUNCHER";
    public static final String CATEGORY_LEANBACK_LAUNCHER = "android.intent.category.LEANBACK_LAUNCHER";
    public static final String CATEGORY_INFO = "android.intent.category.INFO";
    public static final String CATEGORY_HOME = "android.intent.category.HOME";
    public static final String CATEGORY_SECONDARY_HOME = "android.intent.category.SECONDARY_HOME";
    public static final String CATEGORY_PREFERENCE = "android.intent.category.PREFERENCE";
    public static final String CATEGORY_DEVELOPMENT_PREFERENCE = "android.intent.category.DEVELOPMENT_PREFERENCE";
    public static final String CATEGORY_EMBED = "android.intent.category.EMBED";
    public static final String CATEGORY_APP_MARKET = "android.intent.category.APP_MARKET";
    public static final String CATEGORY_MONKEY = "android.intent.category.MONKEY";
    public static final String CATEGORY_TEST = "android.intent.category.TEST";
    public static final String CATEGORY_UNIT_TEST = "android.intent.category.UNIT_TEST";
    public static final String CATEGORY_SAMPLE_CODE = "android.intent.category.SAMPLE_CODE";
    public static final String CATEGORY_OPENABLE = "android.intent.category.OPENABLE";
    public static final String CATEGORY_TYPED_OPENABLE = "android.intent.category.TYPED_OPENABLE";
    public static final String CATEGORY_FRAMEWORK_INSTRUMENTATION_TEST =
            "android.intent.category.FRAMEWORK_INSTRUMENTATION_TEST";
    public static final String CATEGORY_CAR_DOCK = "android.intent.category.CAR_DOCK";
    public static final String CATEGORY_DESK_DOCK = "android.intent.category.DESK_DOCK";
    public static final String CATEGORY_LE_DESK_DOCK = "android.intent.category.LE_DESK_DOCK";
    public static final String CATEGORY_HE_DESK_DOCK = "android.intent.category.HE_DESK_DOCK";
    public static final String CATEGORY_CAR_MODE = "android.intent.category.CAR_MODE";
    public static final String CATEGORY_VR_HOME = "android.intent.category.VR_HOME";
    public static final String CATEGORY_ACCESSIBILITY_SHORTCUT_TARGET =
            "android.intent.category.ACCESSIBILITY_SHORTCUT_TARGET";
    public static final String CATEGORY_APP_BROWSER = "android.intent.category.APP_BROWSER";
    public static final String CATEGORY_APP_CALCULATOR = "android.intent.category.APP_CALCULATOR";
    public static final String CATEGORY_APP_CALENDAR = "android.intent.category.APP_CALENDAR";
    public static final String CATEGORY_APP_CONTACTS = "android.intent.category.APP_CONTACTS";
    public static final String CATEGORY_APP_EMAIL = "android.intent.category.APP_EMAIL";
    public static final String CATEGORY_APP_GALLERY = "android.intent.category.APP_GALLERY";
    public static final String CATEGORY_APP_MAPS = "android.intent.category.APP_MAPS";
    public static final String CATEGORY_APP_MESSAGING = "android.intent.category.APP_MESSAGING";
    public static final String CATEGORY_APP_MUSIC = "android.intent.category.APP_MUSIC";
    public static final String CATEGORY_APP_FILES = "android.intent.category.APP_FILES";
    public static final String CATEGORY_APP_WEATHER = "android.intent.category.APP_WEATHER";
    public static final String CATEGORY_APP_FITNESS = "android.intent.category.APP_FITNESS";
    public static final String EXTRA_TEMPLATE = "android.intent.extra.TEMPLATE";
    public static final String EXTRA_TEXT = "android.intent.extra.TEXT";
    public static final String EXTRA_HTML_TEXT = "android.intent.extra.HTML_TEXT";
    public static final String EXTRA_STREAM = "android.intent.extra.STREAM";
    public static final String EXTRA_EMAIL = "android.intent.extra.EMAIL";
    public static final String EXTRA_CC = "android.intent.extra.CC";
    public static final String EXTRA_BCC = "android.intent.extra.BCC";
    public static final String EXTRA_SUBJECT = "android.intent.extra.SUBJECT";
    public static final String EXTRA_INTENT = "android.intent.extra.INTENT";
    public static final String EXTRA_ATTRIBUTION_TAGS = "android.intent.extra.ATTRIBUTION_TAGS";
    public static final String EXTRA_START_TIME = "android.intent.extra.START_TIME";
    public static final String EXTRA_END_TIME = "android.intent.extra.END_TIME";
    public static final String EXTRA_ALTERNATE_INTENTS = "android.intent.extra.ALTERNATE_INTENTS";
    public static final String EXTRA_EXCLUDE_COMPONENTS = "android.intent.extra.EXCLUDE_COMPONENTS";
    public static final String EXTRA_CHOOSER_TARGETS = "android.intent.extra.CHOOSER_TARGETS";
    public static final String EXTRA_CHOOSER_REFINEMENT_INTENT_SENDER =
            "android.intent.extra.CHOOSER_REFINEMENT_INTENT_SENDER";
    public static final String EXTRA_CHOOSER_CUSTOM_ACTIONS = "android.intent.extra.CHOOSER_CUSTOM_ACTIONS";
    public static final String EXTRA_CHOOSER_MODIFY_SHARE_ACTION = "android.intent.extra.CHOOSER_MODIFY_SHARE_ACTION";
    public static final String EXTRA_CONTENT_ANNOTATIONS = "android.intent.extra.CONTENT_ANNOTATIONS";
    public static final String EXTRA_RESULT_RECEIVER = "android.intent.extra.RESULT_RECEIVER";
    public static final String EXTRA_TITLE = "android.intent.extra.TITLE";
    public static final String EXTRA_INITIAL_INTENTS = "android.intent.extra.INITIAL_INTENTS";
    public static final String EXTRA_REPLACEMENT_EXTRAS = "android.intent.extra.REPLACEMENT_EXTRAS";
    public static final String EXTRA_CHOSEN_COMPONENT_INTENT_SENDER =
            "android.intent.extra.CHOSEN_COMPONENT_INTENT_SENDER";
    public static final String EXTRA_CHOSEN_COMPONENT = "android.intent.extra.CHOSEN_COMPONENT";
    public static final String EXTRA_KEY_EVENT = "android.intent.extra.KEY_EVENT";
    public static final String EXTRA_DONT_KILL_APP = "android.intent.extra.DONT_KILL_APP";
    public static final String EXTRA_USER_INITIATED = "android.intent.extra.USER_INITIATED";
    public static final String EXTRA_PHONE_NUMBER = "android.intent.extra.PHONE_NUMBER";
    public static final String EXTRA_UID = "android.intent.extra.UID";
    public static final String EXTRA_PACKAGES = "android.intent.extra.PACKAGES";
    public static final String EXTRA_DATA_REMOVED = "android.intent.extra.DATA_REMOVED";
    public static final String EXTRA_REPLACING = "android.intent.extra.REPLACING";
    public static final String EXTRA_ALARM_COUNT = "android.intent.extra.ALARM_COUNT";
    public static final String EXTRA_DOCK_STATE = "android.intent.extra.DOCK_STATE";
    public static final int EXTRA_DOCK_STATE_UNDOCKED = 0;
    public static final int EXTRA_DOCK_STATE_DESK = 1;
    public static final int EXTRA_DOCK_STATE_CAR = 2;
    public static final int EXTRA_DOCK_STATE_LE_DESK = 3;
    public static final int EXTRA_DOCK_STATE_HE_DESK = 4;
    public static final String METADATA_DOCK_HOME = "android.dock_home";
    public static final String EXTRA_BUG_REPORT = "android.intent.extra.BUG_REPORT";
    public static final String EXTRA_REMOTE_INTENT_TOKEN = "android.intent.extra.remote_intent_token";

    @Deprecated
    public static final String EXTRA_CHANGED_COMPONENT_NAME = "android.intent.extra.changed_component_name";

    public static final String EXTRA_CHANGED_COMPONENT_NAME_LIST = "android.intent.extra.changed_component_name_list";
    public static final String EXTRA_CHANGED_PACKAGE_LIST = "android.intent.extra.changed_package_list";
    public static final String EXTRA_CHANGED_UID_LIST = "android.intent.extra.changed_uid_list";
    public static final String EXTRA_LOCAL_ONLY = "android.intent.extra.LOCAL_ONLY";
    public static final String EXTRA_ALLOW_MULTIPLE = "android.intent.extra.ALLOW_MULTIPLE";
    public static final String EXTRA_USER = "android.intent.extra.USER";
    public static final String EXTRA_RESTRICTIONS_LIST = "android.intent.extra.restrictions_list";
    public static final String EXTRA_RESTRICTIONS_BUNDLE = "android.intent.extra.restrictions_bundle";
    public static final String EXTRA_RESTRICTIONS_INTENT = "android.intent.extra.restrictions_intent";
    public static final String EXTRA_MIME_TYPES = "android.intent.extra.MIME_TYPES";
    public static final String EXTRA_SHUTDOWN_USERSPACE_ONLY = "android.intent.extra.SHUTDOWN_USERSPACE_ONLY";
    public static final String EXTRA_TIME = "android.intent.extra.TIME";
    public static final String EXTRA_TIMEZONE = "time-zone";
    public static final String EXTRA_INDEX = "android.intent.extra.INDEX";
    public static final String EXTRA_QUICK_VIEW_FEATURES = "android.intent.extra.QUICK_VIEW_FEATURES";
    public static final String EXTRA_QUIET_MODE = "android.intent.extra.QUIET_MODE";
    public static final String EXTRA_CONTENT_QUERY = "android.intent.extra.CONTENT_QUERY";
    public static final String EXTRA_AUTO_LAUNCH_SINGLE_CHOICE = "android.intent.extra.AUTO_LAUNCH_SINGLE_CHOICE";
    public static final String EXTRA_LOCUS_ID = "android.intent.extra.LOCUS_ID";
    public static final int FLAG_GRANT_READ_URI_PERMISSION = 0x00000001;
    public static final int FLAG_GRANT_WRITE_URI_PERMISSION = 0x00000002;
    public static final int FLAG_FROM_BACKGROUND = 0x00000004;
    public static final int FLAG_DEBUG_LOG_RESOLUTION = 0x00000008;
    public static final int FLAG_EXCLUDE_STOPPED_PACKAGES = 0x00000010;
    public static final int FLAG_INCLUDE_STOPPED_PACKAGES = 0x00000020;
    public static final int FLAG_GRANT_PERSISTABLE_URI_PERMISSION = 0x00000040;
    public static final int FLAG_GRANT_PREFIX_URI_PERMISSION = 0x00000080;
    public static final int FLAG_DIRECT_BOOT_AUTO = 0x00000100;
    public static final int FLAG_ACTIVITY_NO_HISTORY = 0x40000000;
    public static final int FLAG_ACTIVITY_SINGLE_TOP = 0x20000000;
    public static final int FLAG_ACTIVITY_NEW_TASK = 0x10000000;
    public static final int FLAG_ACTIVITY_MULTIPLE_TASK = 0x08000000;
    public static final int FLAG_ACTIVITY_CLEAR_TOP = 0x04000000;
    public static final int FLAG_ACTIVITY_FORWARD_RESULT = 0x02000000;
    public static final int FLAG_ACTIVITY_PREVIOUS_IS_TOP = 0x01000000;
    public static final int FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS = 0x00800000;
    public static final int FLAG_ACTIVITY_BROUGHT_TO_FRONT = 0x00400000;
    public static final int FLAG_ACTIVITY_RESET_TASK_IF_NEEDED = 0x00200000;
    public static final int FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY = 0x00100000;

    @Deprecated
    public static final int FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET = 0x00080000;

    public static final int FLAG_ACTIVITY_NEW_DOCUMENT = 0x00080000;
    public static final int FLAG_ACTIVITY_NO_USER_ACTION = 0x00040000;
    public static final int FLAG_ACTIVITY_REORDER_TO_FRONT = 0x00020000;
    public static final int FLAG_ACTIVITY_NO_ANIMATION = 0x00010000;
    public static final int FLAG_ACTIVITY_CLEAR_TASK = 0x00008000;
    public static final int FLAG_ACTIVITY_TASK_ON_HOME = 0x00004000;
    public static final int FLAG_ACTIVITY_RETAIN_IN_RECENTS = 0x00002000;
    public static final int FLAG_ACTIVITY_LAUNCH_ADJACENT = 0x00001000;
    public static final int FLAG_ACTIVITY_MATCH_EXTERNAL = 0x00000800;
    public static final int FLAG_ACTIVITY_REQUIRE_NON_BROWSER = 0x00000400;
    public static final int FLAG_ACTIVITY_REQUIRE_DEFAULT = 0x00000200;
    public static final int FLAG_RECEIVER_REGISTERED_ONLY = 0x40000000;
    public static final int FLAG_RECEIVER_REPLACE_PENDING = 0x20000000;
    public static final int FLAG_RECEIVER_FOREGROUND = 0x10000000;
    public static final int FLAG_RECEIVER_NO_ABORT = 0x08000000;
    public static final int FLAG_RECEIVER_VISIBLE_TO_INSTANT_APPS = 0x00200000;
    public static final int URI_INTENT_SCHEME = 1;
    public static final int URI_ANDROID_APP_SCHEME = 2;
    public static final int URI_ALLOW_UNSAFE = 4;
    public static final int FILL_IN_ACTION = 1;
    public static final int FILL_IN_DATA = 2;
    public static final int FILL_IN_CATEGORIES = 4;
    public static final int FILL_IN_COMPONENT = 8;
    public static final int FILL_IN_PACKAGE = 16;
    public static final int FILL_IN_SOURCE_BOUNDS = 32;
    public static final int FILL_IN_SELECTOR = 64;
    public static final int FILL_IN_CLIP_DATA = 128;
    public static final int FILL_IN_IDENTIFIER = 256;

    public static final Parcelable.@NonNull Creator<Intent> CREATOR = Creators.of(Intent::new, Intent[]::new);

    private static final int CURRENT_USER = -2;

    private String action;
    private Uri data;
    private String type;
    private String identifier;
    private String packageName;
    private ComponentName component;
    private ArraySet<String> categories;
    private int flags;
    private Bundle extras;
    private Rect sourceBounds;
    private Intent selector;
    private ClipData clipData;
    private int contentUserHint = CURRENT_USER;
    private Intent originalIntent;

    public Intent() {}

    public Intent(Intent o) {
        copyFilterFrom(o);
        flags = o.flags;
        extras = copyOf(o.extras);
        sourceBounds = Rect.copyOrNull(o.sourceBounds);
        selector = o.selector == null ? null : new Intent(o.selector);
        clipData = o.clipData == null ? null : new ClipData(o.clipData);
        contentUserHint = o.contentUserHint;
    }

    public Intent(String action) {
        this.action = action;
    }

    public Intent(String action, Uri uri) {
        this.action = action;
        data = uri;
    }

    public Intent(Context packageContext, Class<?> cls) {
        this(null, null, packageContext, cls);
    }

    public Intent(String action, Uri uri, Context packageContext, Class<?> cls) {
        this(action, uri);
        component = new ComponentName(packageContext, cls);
    }

    /** Hidden on Android. */
    protected Intent(Parcel in) {
        readFromParcel(in);
    }

    public static Intent makeMainActivity(ComponentName mainActivity) {
        return new Intent(ACTION_MAIN).addCategory(CATEGORY_LAUNCHER).setComponent(mainActivity);
    }

    public static Intent makeMainSelectorActivity(String selectorAction, String selectorCategory) {
        Intent main = makeMainActivity(null);
        main.selector = new Intent(selectorAction).addCategory(selectorCategory);
        return main;
    }

    public static Intent makeRestartActivityTask(ComponentName mainActivity) {
        return makeMainActivity(mainActivity).setFlags(FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_CLEAR_TASK);
    }

    public static Intent createChooser(Intent target, CharSequence title) {
        Intent chooser = new Intent(ACTION_CHOOSER).putExtra(EXTRA_INTENT, target);
        if (title != null) {
            chooser.putExtra(EXTRA_TITLE, title);
        }
        IntentMerge.passOnGrants(target, chooser);
        return chooser;
    }

    public static Intent createChooser(Intent target, CharSequence title, IntentSender sender) {
        if (sender != null) {
            throw OutOfScope.member("Intent.createChooser with an IntentSender");
        }
        return createChooser(target, title);
    }

    public static Intent parseUri(String uri, int flags) throws URISyntaxException {
        return IntentUriParser.parse(uri, flags);
    }

    @Deprecated
    public static Intent getIntent(String uri) throws URISyntaxException {
        return parseUri(uri, 0);
    }

    public static Intent getIntentOld(String uri) throws URISyntaxException {
        return IntentUriParser.parseOld(uri, 0);
    }

    public static @Nullable String normalizeMimeType(@Nullable String type) {
        return type == null ? null : type.trim().toLowerCase(Locale.ROOT).split(";", 2)[0];
    }

    @Override
    public Object clone() {
        return new Intent(this);
    }

    public @NonNull Intent cloneFilter() {
        Intent copy = new Intent();
        copy.copyFilterFrom(this);
        return copy;
    }

    private void copyFilterFrom(Intent o) {
        action = o.action;
        data = o.data;
        type = o.type;
        identifier = o.identifier;
        packageName = o.packageName;
        component = o.component;
        categories = o.categories == null ? null : new ArraySet<>(o.categories);
        originalIntent = o.originalIntent;
    }

    public @Nullable String getAction() {
        return action;
    }

    public @Nullable Uri getData() {
        return data;
    }

    public @Nullable String getDataString() {
        return Objects.toString(data, null);
    }

    public @Nullable String getScheme() {
        return data == null ? null : data.getScheme();
    }

    public @Nullable String getType() {
        return type;
    }

    public @Nullable String getIdentifier() {
        return identifier;
    }

    public @Nullable String getPackage() {
        return packageName;
    }

    public @Nullable ComponentName getComponent() {
        return component;
    }

    public Set<String> getCategories() {
        return categories;
    }

    public int getFlags() {
        return flags;
    }

    public @Nullable Intent getSelector() {
        return selector;
    }

    public @Nullable ClipData getClipData() {
        return clipData;
    }

    public @Nullable Rect getSourceBounds() {
        return sourceBounds;
    }

    public @Nullable Bundle getExtras() {
        return copyOf(extras);
    }

    public boolean hasFileDescriptors() {
        return extras != null && extras.hasFileDescriptors();
    }

    public @Nullable String resolveType(@NonNull Context context) {
        return resolveType(context.getContentResolver());
    }

    /** The type that was set, or else the one that the provider of a {@code content:} Uri gives. */
    public @Nullable String resolveType(@NonNull ContentResolver resolver) {
        return type == null && "content".equals(getScheme()) ? resolver.getType(data) : type;
    }

    /** An Intent that names its component needs no type to be resolved, so no provider is asked. */
    public @Nullable String resolveTypeIfNeeded(@NonNull ContentResolver resolver) {
        return component == null ? resolveType(resolver) : type;
    }

    public ComponentName resolveActivity(@NonNull PackageManager pm) {
        ActivityInfo found = component == null ? resolveActivityInfo(pm, 0) : null;
        return found == null ? component : new ComponentName(found.applicationInfo.packageName, found.name);
    }

    public ActivityInfo resolveActivityInfo(@NonNull PackageManager pm, int flags) {
        if (component == null) {
            ResolveInfo best = pm.resolveActivity(this, flags | PackageManager.MATCH_DEFAULT_ONLY);
            return best == null ? null : best.activityInfo;
        }
        try {
            return pm.getActivityInfo(component, flags);
        } catch (PackageManager.NameNotFoundException absent) {
            return null;
        }
    }

    public @NonNull Intent setAction(@Nullable String action) {
        this.action = action;
        return this;
    }

    /** Also clears the type. */
    public @NonNull Intent setData(@Nullable Uri data) {
        return setDataAndType(data, null);
    }

    /** Also clears the data. */
    public @NonNull Intent setType(@Nullable String type) {
        return setDataAndType(null, type);
    }

    public @NonNull Intent setDataAndType(@Nullable Uri data, @Nullable String type) {
        this.data = data;
        this.type = type;
        return this;
    }

    public @NonNull Intent setDataAndNormalize(@NonNull Uri data) {
        return setData(data.normalizeScheme());
    }

    public @NonNull Intent setTypeAndNormalize(@Nullable String type) {
        return setType(normalizeMimeType(type));
    }

    public @NonNull Intent setDataAndTypeAndNormalize(@NonNull Uri data, @Nullable String type) {
        return setDataAndType(data.normalizeScheme(), normalizeMimeType(type));
    }

    public @NonNull Intent setIdentifier(@Nullable String identifier) {
        this.identifier = identifier;
        return this;
    }

    public @NonNull Intent setPackage(@Nullable String packageName) {
        if (packageName != null && selector != null) {
            throw new IllegalArgumentException("Can't set package name when selector is already set");
        }
        this.packageName = packageName;
        return this;
    }

    public void setSelector(@Nullable Intent selector) {
        if (selector == this) {
            throw new IllegalArgumentException("Intent being set as a selector of itself");
        }
        if (selector != null && packageName != null) {
            throw new IllegalArgumentException("Can't set selector when package name is already set");
        }
        this.selector = selector;
    }

    public @NonNull Intent setComponent(@Nullable ComponentName component) {
        this.component = component;
        return this;
    }

    public @NonNull Intent setClassName(@NonNull String packageName, @NonNull String className) {
        return setComponent(new ComponentName(packageName, className));
    }

    public @NonNull Intent setClassName(@NonNull Context packageContext, @NonNull String className) {
        return setComponent(new ComponentName(packageContext, className));
    }

    public @NonNull Intent setClass(@NonNull Context packageContext, @NonNull Class<?> cls) {
        return setComponent(new ComponentName(packageContext, cls));
    }

    public void setClipData(@Nullable ClipData clip) {
        clipData = clip;
    }

    public void setSourceBounds(@Nullable Rect r) {
        sourceBounds = Rect.copyOrNull(r);
    }

    public @NonNull Intent setFlags(int flags) {
        this.flags = flags;
        return this;
    }

    public @NonNull Intent addFlags(int flags) {
        this.flags |= flags;
        return this;
    }

    public void removeFlags(int flags) {
        this.flags &= ~flags;
    }

    public boolean hasCategory(String category) {
        return categories != null && categories.contains(category);
    }

    public @NonNull Intent addCategory(String category) {
        Objects.requireNonNull(category, "category");
        categories = Objects.requireNonNullElseGet(categories, ArraySet::new);
        categories.add(category);
        return this;
    }

    public void removeCategory(String category) {
        if (categories != null && categories.remove(category) && categories.isEmpty()) {
            categories = null;
        }
    }

    public boolean hasExtra(String name) {
        return extras != null && extras.containsKey(name);
    }

    public void setExtrasClassLoader(@Nullable ClassLoader loader) {
        if (extras != null) {
            extras.setClassLoader(loader);
        }
    }

    public @NonNull Intent putExtras(@NonNull Intent src) {
        if (extras == null) {
            return replaceExtras(src);
        }
        return src.extras == null ? this : putExtras(src.extras);
    }

    public @NonNull Intent putExtras(@NonNull Bundle extras) {
        ensureExtras().putAll(extras);
        return this;
    }

    public @NonNull Intent replaceExtras(@NonNull Intent src) {
        return replaceExtras(src.extras);
    }

    public @NonNull Intent replaceExtras(@Nullable Bundle extras) {
        this.extras = copyOf(extras);
        return this;
    }

    public void removeExtra(String name) {
        if (extras != null) {
            extras.remove(name);
            extras = extras.isEmpty() ? null : extras;
        }
    }

    public @NonNull Intent putExtra(String name, boolean value) {
        ensureExtras().putBoolean(name, value);
        return this;
    }

    public boolean getBooleanExtra(String name, boolean defaultValue) {
        return extras == null ? defaultValue : extras.getBoolean(name, defaultValue);
    }

    public @NonNull Intent putExtra(String name, byte value) {
        ensureExtras().putByte(name, value);
        return this;
    }

    public byte getByteExtra(String name, byte defaultValue) {
        return extras == null ? defaultValue : extras.getByte(name, defaultValue);
    }

    public @NonNull Intent putExtra(String name, char value) {
        ensureExtras().putChar(name, value);
        return this;
    }

    public char getCharExtra(String name, char defaultValue) {
        return extras == null ? defaultValue : extras.getChar(name, defaultValue);
    }

    public @NonNull Intent putExtra(String name, short value) {
        ensureExtras().putShort(name, value);
        return this;
    }

    public short getShortExtra(String name, short defaultValue) {
        return extras == null ? defaultValue : extras.getShort(name, defaultValue);
    }

    public @NonNull Intent putExtra(String name, int value) {
        ensureExtras().putInt(name, value);
        return this;
    }

    public int getIntExtra(String name, int defaultValue) {
        return extras == null ? defaultValue : extras.getInt(name, defaultValue);
    }

    public @NonNull Intent putExtra(String name, long value) {
        ensureExtras().putLong(name, value);
        return this;
    }

    public long getLongExtra(String name, long defaultValue) {
        return extras == null ? defaultValue : extras.getLong(name, defaultValue);
    }

    public @NonNull Intent putExtra(String name, float value) {
        ensureExtras().putFloat(name, value);
        return this;
    }

    public float getFloatExtra(String name, float defaultValue) {
        return extras == null ? defaultValue : extras.getFloat(name, defaultValue);
    }

    public @NonNull Intent putExtra(String name, double value) {
        ensureExtras().putDouble(name, value);
        return this;
    }

    public double getDoubleExtra(String name, double defaultValue) {
        return extras == null ? defaultValue : extras.getDouble(name, defaultValue);
    }

    public @NonNull Intent putExtra(String name, boolean @Nullable [] value) {
        ensureExtras().putBooleanArray(name, value);
        return this;
    }

    public boolean @Nullable [] getBooleanArrayExtra(String name) {
        return extras == null ? null : extras.getBooleanArray(name);
    }

    public @NonNull Intent putExtra(String name, byte @Nullable [] value) {
        ensureExtras().putByteArray(name, value);
        return this;
    }

    public byte @Nullable [] getByteArrayExtra(String name) {
        return extras == null ? null : extras.getByteArray(name);
    }

    public @NonNull Intent putExtra(String name, char @Nullable [] value) {
        ensureExtras().putCharArray(name, value);
        return this;
    }

    public char @Nullable [] getCharArrayExtra(String name) {
        return extras == null ? null : extras.getCharArray(name);
    }

    public @NonNull Intent putExtra(String name, short @Nullable [] value) {
        ensureExtras().putShortArray(name, value);
        return this;
    }

    public short @Nullable [] getShortArrayExtra(String name) {
        return extras == null ? null : extras.getShortArray(name);
    }

    public @NonNull Intent putExtra(String name, int @Nullable [] value) {
        ensureExtras().putIntArray(name, value);
        return this;
    }

    public int @Nullable [] getIntArrayExtra(String name) {
        return extras == null ? null : extras.getIntArray(name);
    }

    public @NonNull Intent putExtra(String name, long @Nullable [] value) {
        ensureExtras().putLongArray(name, value);
        return this;
    }

    public long @Nullable [] getLongArrayExtra(String name) {
        return extras == null ? null : extras.getLongArray(name);
    }

    public @NonNull Intent putExtra(String name, float @Nullable [] value) {
        ensureExtras().putFloatArray(name, value);
        return this;
    }

    public float @Nullable [] getFloatArrayExtra(String name) {
        return extras == null ? null : extras.getFloatArray(name);
    }

    public @NonNull Intent putExtra(String name, double @Nullable [] value) {
        ensureExtras().putDoubleArray(name, value);
        return this;
    }

    public double @Nullable [] getDoubleArrayExtra(String name) {
        return extras == null ? null : extras.getDoubleArray(name);
    }

    public @NonNull Intent putExtra(String name, String @Nullable [] value) {
        ensureExtras().putStringArray(name, value);
        return this;
    }

    public String @Nullable [] getStringArrayExtra(String name) {
        return extras == null ? null : extras.getStringArray(name);
    }

    public @NonNull Intent putExtra(String name, CharSequence @Nullable [] value) {
        ensureExtras().putCharSequenceArray(name, value);
        return this;
    }

    public CharSequence @Nullable [] getCharSequenceArrayExtra(String name) {
        return extras == null ? null : extras.getCharSequenceArray(name);
    }

    public @NonNull Intent putExtra(String name, Parcelable @Nullable [] value) {
        ensureExtras().putParcelableArray(name, value);
        return this;
    }

    @Deprecated
    public Parcelable @Nullable [] getParcelableArrayExtra(String name) {
        return extras == null ? null : extras.getParcelableArray(name);
    }

    public @NonNull Intent putExtra(String name, @Nullable String value) {
        ensureExtras().putString(name, value);
        return this;
    }

    public @Nullable String getStringExtra(String name) {
        return extras == null ? null : extras.getString(name);
    }

    public @NonNull Intent putExtra(String name, @Nullable CharSequence value) {
        ensureExtras().putCharSequence(name, value);
        return this;
    }

    public @Nullable CharSequence getCharSequenceExtra(String name) {
        return extras == null ? null : extras.getCharSequence(name);
    }

    public @NonNull Intent putExtra(String name, @Nullable Bundle value) {
        ensureExtras().putBundle(name, value);
        return this;
    }

    public @Nullable Bundle getBundleExtra(String name) {
        return extras == null ? null : extras.getBundle(name);
    }

    public @NonNull Intent putExtra(String name, @Nullable Serializable value) {
        ensureExtras().putSerializable(name, value);
        return this;
    }

    @Deprecated
    public @Nullable Serializable getSerializableExtra(String name) {
        return extras == null ? null : extras.getSerializable(name);
    }

    public @NonNull Intent putExtra(String name, @Nullable Parcelable value) {
        ensureExtras().putParcelable(name, value);
        return this;
    }

    @Deprecated
    public <T extends Parcelable> @Nullable T getParcelableExtra(String name) {
        return extras == null ? null : extras.getParcelable(name);
    }

    public @NonNull Intent putIntegerArrayListExtra(String name, @Nullable ArrayList<Integer> value) {
        ensureExtras().putIntegerArrayList(name, value);
        return this;
    }

    public @Nullable ArrayList<Integer> getIntegerArrayListExtra(String name) {
        return extras == null ? null : extras.getIntegerArrayList(name);
    }

    public @NonNull Intent putStringArrayListExtra(String name, @Nullable ArrayList<String> value) {
        ensureExtras().putStringArrayList(name, value);
        return this;
    }

    public @Nullable ArrayList<String> getStringArrayListExtra(String name) {
        return extras == null ? null : extras.getStringArrayList(name);
    }

    public @NonNull Intent putCharSequenceArrayListExtra(String name, @Nullable ArrayList<CharSequence> value) {
        ensureExtras().putCharSequenceArrayList(name, value);
        return this;
    }

    public @Nullable ArrayList<CharSequence> getCharSequenceArrayListExtra(String name) {
        return extras == null ? null : extras.getCharSequenceArrayList(name);
    }

    public @NonNull Intent putParcelableArrayListExtra(String name, @Nullable ArrayList<? extends Parcelable> value) {
        ensureExtras().putParcelableArrayList(name, value);
        return this;
    }

    @Deprecated
    public <T extends Parcelable> @Nullable ArrayList<T> getParcelableArrayListExtra(String name) {
        return extras == null ? null : extras.getParcelableArrayList(name);
    }

    public <T> @Nullable T getParcelableExtra(@Nullable String name, @NonNull Class<T> clazz) {
        return extras == null ? null : extras.getParcelable(name, clazz);
    }

    public <T> T @Nullable [] getParcelableArrayExtra(@Nullable String name, @NonNull Class<T> clazz) {
        return extras == null ? null : extras.getParcelableArray(name, clazz);
    }

    public <T> @Nullable ArrayList<T> getParcelableArrayListExtra(
            @Nullable String name, @NonNull Class<? extends T> clazz) {
        return extras == null ? null : extras.getParcelableArrayList(name, clazz);
    }

    public <T extends Serializable> @Nullable T getSerializableExtra(@Nullable String name, @NonNull Class<T> clazz) {
        return extras == null ? null : extras.getSerializable(name, clazz);
    }

    /** Hidden on Android. */
    @Deprecated
    public @NonNull Intent putExtra(String name, IBinder value) {
        ensureExtras().putBinder(name, value);
        return this;
    }

    /** Hidden on Android. */
    @Deprecated
    public IBinder getIBinderExtra(String name) {
        return extras == null ? null : extras.getBinder(name);
    }

    private Bundle ensureExtras() {
        extras = Objects.requireNonNullElseGet(extras, Bundle::new);
        return extras;
    }

    private static Bundle copyOf(Bundle bundle) {
        return bundle == null ? null : new Bundle(bundle);
    }

    /** Takes from the other Intent what this one lacks, or what the flags name. Returns the flags of what it took. */
    public int fillIn(@NonNull Intent other, int flags) {
        return IntentMerge.fillIn(this, other, flags);
    }

    /** Whether both Intents resolve alike. Extras, flags and the selector do not count. */
    public boolean filterEquals(Intent other) {
        return other != null && filterFields().equals(other.filterFields());
    }

    public int filterHashCode() {
        return filterFields().stream().mapToInt(Objects::hashCode).sum();
    }

    private List<Object> filterFields() {
        return Arrays.asList(action, data, type, identifier, packageName, component, categories);
    }

    public String toUri(int flags) {
        return IntentUriWriter.write(this, flags);
    }

    @Deprecated
    public String toURI() {
        return toUri(0);
    }

    @Override
    public String toString() {
        return "Intent { " + toShortString(true, true, true, false) + " }";
    }

    /** Hidden on Android. */
    public String toInsecureString() {
        return "Intent { " + toShortString(false, true, true, false) + " }";
    }

    /** Hidden on Android. */
    public String toShortString(boolean secure, boolean comp, boolean extras, boolean clip) {
        return new IntentText(secure, comp, extras, clip).describe(this);
    }

    /** Hidden on Android. */
    public void toShortString(StringBuilder out, boolean secure, boolean comp, boolean extras, boolean clip) {
        out.append(toShortString(secure, comp, extras, clip));
    }

    @Override
    public int describeContents() {
        return extras == null ? 0 : extras.describeContents();
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeString8(action);
        Uri.writeToParcel(out, data);
        out.writeString8(type);
        out.writeString8(identifier);
        out.writeInt(this.flags);
        out.writeString8(packageName);
        ComponentName.writeToParcel(component, out);
        out.writeTypedObject(sourceBounds, flags);
        out.writeString8Array(categories == null ? new String[0] : categories.toArray(new String[0]));
        out.writeTypedObject(selector, flags);
        out.writeTypedObject(clipData, flags);
        out.writeInt(contentUserHint);
        out.writeBundle(extras);
        out.writeTypedObject(originalIntent, flags);
    }

    public void readFromParcel(Parcel in) {
        action = in.readString8();
        data = Uri.CREATOR.createFromParcel(in);
        type = in.readString8();
        identifier = in.readString8();
        flags = in.readInt();
        packageName = in.readString8();
        component = ComponentName.readFromParcel(in);
        sourceBounds = readOrKeep(in, Rect.CREATOR, sourceBounds);
        categories = null;
        for (int left = Creators.readCount(in); left > 0; left--) {
            addCategory(in.readString8());
        }
        selector = readOrKeep(in, CREATOR, selector);
        clipData = readOrKeep(in, ClipData.CREATOR, clipData);
        contentUserHint = in.readInt();
        extras = in.readBundle();
        originalIntent = readOrKeep(in, CREATOR, originalIntent);
    }

    /** Android leaves these fields alone when the Parcel has none, which an {@code inout} parameter shows. */
    private static <T> T readOrKeep(Parcel in, Creator<T> creator, T current) {
        return in.readBoolean() ? creator.createFromParcel(in) : current;
    }

    /** An Intent as a key, which is compared by {@link #filterEquals}. */
    public static final class FilterComparison {
        private final Intent intent;
        private final int hash;

        public FilterComparison(Intent intent) {
            this.intent = intent;
            hash = intent.filterHashCode();
        }

        public Intent getIntent() {
            return intent;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof FilterComparison key && intent.filterEquals(key.intent);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** Names an icon by its package and resource. */
    public static class ShortcutIconResource implements Parcelable {
        public static final Parcelable.@NonNull Creator<ShortcutIconResource> CREATOR =
                Creators.of(ShortcutIconResource::read, ShortcutIconResource[]::new);

        public String packageName;
        public String resourceName;

        public static ShortcutIconResource fromContext(Context context, int resourceId) {
            throw OutOfScope.member("Intent.ShortcutIconResource.fromContext");
        }

        private static ShortcutIconResource read(Parcel in) {
            ShortcutIconResource read = new ShortcutIconResource();
            read.packageName = in.readString8();
            read.resourceName = in.readString8();
            return read;
        }

        @Override
        public int describeContents() {
            return 0;
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            dest.writeString8(packageName);
            dest.writeString8(resourceName);
        }

        @Override
        public String toString() {
            return resourceName;
        }
    }
}
