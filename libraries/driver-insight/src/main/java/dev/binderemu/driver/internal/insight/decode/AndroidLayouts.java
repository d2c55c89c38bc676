package dev.binderemu.driver.internal.insight.decode;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How Android's own classes, and the tagged values of a Bundle, lie in a Parcel. */
final class AndroidLayouts {
    static final Signatures ALL = Signatures.parse("""
            alias android.os.Bundle _:bundle
            alias android.os.PersistableBundle _:bundle
            alias android.os.Messenger _:binder
            alias android.os.ResultReceiver _:binder
            alias android.os.RemoteCallback _:binder
            alias android.os.SharedMemory _:fd
            alias android.os.ParcelFileDescriptor _:pfd
            alias android.os.ParcelUuid _:uuid
            alias android.net.Uri _:nullable/string8
            alias android.content.ComponentName _:component
            struct android.os.UserHandle id:int
            struct android.util.Size width:int height:int
            struct android.util.SizeF width:float height:float
            struct android.graphics.Rect left:int top:int right:int bottom:int
            struct android.os.Message what:int arg1:int:0 arg2:int:0 obj:nullable/named:null when:long:0 \
            data:bundle:null replyTo:binder:null sendingUid:int:-1 workSourceUid:int:-1
            struct android.content.Intent action:string8:null data:android.net.Uri:null type:string8:null \
            identifier:string8:null flags:flags:0x0 package:string8:null component:component:null \
            sourceBounds:nullable/android.graphics.Rect:null categories:list/string8:[] \
            selector:nullable/android.content.Intent:null clipData:nullable/android.content.ClipData:null \
            contentUserHint:int:-2 extras:bundle:null originalIntent:nullable/android.content.Intent:null
            struct android.content.ClipData description:android.content.ClipDescription \
            icon:nullable/android.graphics.Bitmap:null items:list/android.content.ClipData.Item
            struct android.content.ClipDescription label:text:null mimeTypes:list/String extras:bundle:null \
            timestamp:long:0 styled:boolean:false classification:int:1 confidences:bundle:{}
            struct android.content.ClipData.Item text:text:null html:string8:null \
            intent:nullable/android.content.Intent:null uri:nullable/android.net.Uri:null \
            activity:nullable/android.content.pm.ActivityInfo:null links:nullable/android.view.textclassifier.TextLinks:null
            """);

    private static final Map<Integer, WireType> BY_TAG = """
            0=String 1=int 2=sized/map/value/value 3=bundle 4=sized/named 5=short 6=long 7=float 8=double 9=boolean \
            10=text 11=sized/list/value 12=sized/map/int/value 13=bytes 14=list/String 15=binder 16=sized/list/named \
            17=sized/list/value 18=list/int 19=list/long 20=byte 21=sized/serializable 22=map/int/boolean \
            23=list/boolean 24=list/text 25=bundle 26=android.util.Size 27=android.util.SizeF 28=list/double 29=char \
            30=list/short 31=list/char 32=list/float""".transform(text -> Arrays.stream(text.split(" ")))
            .map(entry -> entry.split("=", 2))
            .collect(Collectors.toMap(entry -> Integer.valueOf(entry[0]), entry -> WireType.parse(entry[1])));

    private AndroidLayouts() {}

    static @Nullable WireType ofTag(int tag) {
        return BY_TAG.get(tag);
    }
}
