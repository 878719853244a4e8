using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Codes.Checking;

/// <summary>Collects a stage's findings. A note that is made twice is kept once.</summary>
public sealed class FindingsBuilder
{
    private readonly List<Check> _checks = [], _waived = [];
    private readonly List<Note> _notChecked = [], _notAdmissible = [], _elsewhere = [], _assumptions = [], _warnings = [];
    private readonly List<BarSet> _bars = [];
    private readonly List<Supply> _supplies = [];
    private readonly List<FootingShape> _footings = [];
    private readonly List<SeismicLimit> _limits = [];
    private readonly List<LocalMechanism> _mechanisms = [];

    public StoreyMethodResult? StoreyMethod { get; set; }

    public HeritageResult? Heritage { get; set; }

    public void Add(Check check) => _checks.Add(check);

    public void AddWaived(Check check) => _waived.Add(check);

    public void Add(BarSet bars) => _bars.Add(bars);

    public void Add(Supply supply) => _supplies.Add(supply);

    public void Add(FootingShape footing) => _footings.Add(footing);

    public void Add(SeismicLimit limit) => _limits.Add(limit);

    public void Add(LocalMechanism mechanism) => _mechanisms.Add(mechanism);

    public void NotChecked(string? element, string key, params MessageValue[] values) => _notChecked.Add(About(element, key, values));

    public void NotAdmissible(string? element, string key, params MessageValue[] values) => _notAdmissible.Add(About(element, key, values));

    public void DesignedElsewhere(string element, string key, params MessageValue[] values) => _elsewhere.Add(About(element, key, values));

    public void Warn(string? element, string key, params MessageValue[] values) => _warnings.Add(About(element, key, values));

    /// <param name="setting">The field of the project file that overrides it, if there is one.</param>
    public void Assume(string? setting, string key, params MessageValue[] values) =>
        _assumptions.Add(Messages.Note(key, values) with { Setting = setting });

    public StageFindings Build() => new()
    {
        Checks = [.. _checks],
        WaivedChecks = [.. _waived],
        NotChecked = Distinct(_notChecked),
        NotAdmissible = Distinct(_notAdmissible),
        DesignedElsewhere = Distinct(_elsewhere),
        Assumptions = Distinct(_assumptions),
        Warnings = Distinct(_warnings),
        Reinforcement = [.. _bars],
        Supplies = [.. _supplies],
        Footings = [.. _footings],
        Limits = [.. _limits],
        Mechanisms = [.. _mechanisms],
        StoreyMethod = StoreyMethod,
        Heritage = Heritage,
    };

    private static Note About(string? element, string key, MessageValue[] values) => Messages.Note(key, values) with { Element = element };

    private static Note[] Distinct(List<Note> notes) => [.. notes.DistinctBy(note => (note.Element, note.Text))];
}
