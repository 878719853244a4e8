using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Foundations.Reinforcement;

/// <summary>One direction on one face of a pad or a raft. "Along" is its length.</summary>
internal sealed record MeshPlace(bool Bottom, bool Along, CheckRule Bending, string Role, string AddedRole)
{
    public static IReadOnlyList<MeshPlace> All { get; } =
    [
        new(true, true, Rule("foundation.bending-bottom-along"), "foundation.bars.bottom-along", "foundation.bars.added-bottom-along"),
        new(true, false, Rule("foundation.bending-bottom-across"), "foundation.bars.bottom-across", "foundation.bars.added-bottom-across"),
        new(false, true, Rule("foundation.bending-top-along"), "foundation.bars.top-along", "foundation.bars.added-top-along"),
        new(false, false, Rule("foundation.bending-top-across"), "foundation.bars.top-across", "foundation.bars.added-top-across"),
    ];

    private static CheckRule Rule(string id) => new(id, CheckKind.Strength, "NTC 4.1.2.3.4.2, 7.2.5", "kN·m/m");
}

/// <summary>The largest moments that one layer of bars takes, for each metre.</summary>
internal sealed class MeshDemand
{
    public Peak Static { get; private set; } = Peak.None;

    public Peak Seismic { get; private set; } = Peak.None;

    public bool Exceeds(double moment, bool seismic) => moment > (seismic ? Seismic : Static).Value;

    public void Set(Peak peak, bool seismic) => (Static, Seismic) = seismic ? (Static, peak) : (peak, Seismic);
}
