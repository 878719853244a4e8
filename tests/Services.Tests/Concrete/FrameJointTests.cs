using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Concrete;

public class FrameJointTests
{
    private static readonly TestFrame Portal = new(1, 1, 1);

    [Fact]
    public void Hinges_of_a_column_are_as_far_apart_as_the_beam_of_that_direction_leaves_them()
    {
        var yaml = (Portal with { Beam = "{ material: c30, width: 0.3, depth: 0.7 }" }).Yaml()
            .With("memberTypes:", "memberTypes:\n  flat: { material: c30, width: 0.5, depth: 0.24 }").With("y0, type: beam", "y0, type: flat");

        var shear = ConcreteStage.Run(TestHouse.Analyse(yaml)).Checks.Single(check => check is { Element: "s0/c0-0", Id: "rc.column.shear" });

        Assert.Equal(3 - 0.7, shear.Working.Single(step => step.Symbol == "lp").Value, 6);
    }

    [Fact]
    public void Joint_is_not_checked_if_a_beam_is_off_the_column_by_over_a_quarter_of_its_width()
    {
        var yaml = (Portal with { Column = "{ material: c30, width: 0.6, depth: 0.3 }" }).Yaml()
            .With("from: [0, 0], to: [5, 0]", "from: [0, -0.2], to: [5, -0.2]").With("from: [0, 4], to: [5, 4]", "from: [0, 4.15], to: [5, 4.15]")
            .With("[[0, 0], [5, 0], [5, 4], [0, 4]]", "[[0, -0.2], [5, -0.2], [5, 4.15], [0, 4.15]]");

        var notes = ConcreteStage.Run(TestHouse.Analyse(yaml)).NotChecked;

        Assert.Equal(["s0/c0-0/joint", "s0/c1-0/joint"], notes.Where(note => note.Key == "rc.not-checked.eccentric").Select(note => note.Element));
    }
}
