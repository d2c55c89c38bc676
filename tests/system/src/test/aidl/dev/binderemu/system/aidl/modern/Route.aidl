package dev.binderemu.system.aidl.modern;

import dev.binderemu.system.aidl.modern.IModern;

@JavaDerive(toString=true, equals=true)
parcelable Route {
    const int HOPS = 2;

    /** What an older program knows of a route. */
    parcelable Old {
        int length;
    }

    int length;
    IModern.Unit unit = IModern.Unit.FOOT;
    IModern.Unit[1][HOPS] legs = {{IModern.Unit.METRE, IModern.Unit.FOOT}};
    @nullable(heap=true) Route next;
}
